/** One line of code that does a job with a language's standard library. */
export interface OneLiner {
  label: string;
  /** As a Markdown code fence names it. */
  language: string;
  code: string;
}

const LANGUAGES = {
  Shell: 'bash',
  Browser: 'js',
  Node: 'js',
  Python: 'python',
  Java: 'java',
  'C#': 'csharp',
  Go: 'go',
  PHP: 'php',
  PowerShell: 'powershell',
};

type Label = keyof typeof LANGUAGES;

const lines = (code: Partial<Record<Label, string>>): readonly OneLiner[] =>
  Object.entries(code).map(([label, code]) => ({ label, language: LANGUAGES[label as Label], code }));

/** The jobs that there are one-liners for. */
export type OneLinerJob = 'decode' | 'encode' | 'image' | 'file' | 'hex' | 'jwt' | 'secret';

/**
 * One-liners by job. Their input is the string `encoded`, `text`, `hex`, `token` or `secret` (a Kubernetes Secret
 * as JSON), or the file `photo.png`. Those for `file` write `report.pdf`.
 */
export const oneLiners: Record<OneLinerJob, readonly OneLiner[]> = {
  decode: lines({
    Shell: 'printf %s "$encoded" | base64 --decode',
    Browser: 'new TextDecoder().decode(Uint8Array.from(atob(encoded), (c) => c.charCodeAt(0)))',
    Node: "Buffer.from(encoded, 'base64').toString()",
    Python: 'base64.b64decode(encoded, validate=True).decode()',
    Java: 'new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8)',
    'C#': 'Encoding.UTF8.GetString(Convert.FromBase64String(encoded))',
    Go: 'base64.StdEncoding.DecodeString(encoded)',
    PHP: 'base64_decode($encoded, true)',
    PowerShell: '[Text.Encoding]::UTF8.GetString([Convert]::FromBase64String($encoded))',
  }),
  encode: lines({
    Shell: `printf %s "$text" | base64 | tr -d '\\n'`,
    Browser: "btoa(Array.from(new TextEncoder().encode(text), (b) => String.fromCharCode(b)).join(''))",
    Node: "Buffer.from(text).toString('base64')",
    Python: 'base64.b64encode(text.encode()).decode()',
    Java: 'Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8))',
    'C#': 'Convert.ToBase64String(Encoding.UTF8.GetBytes(text))',
    Go: 'base64.StdEncoding.EncodeToString([]byte(text))',
    PHP: 'base64_encode($text)',
    PowerShell: '[Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes($text))',
  }),
  image: lines({
    Shell: "base64 < photo.png | tr -d '\\n'",
    Node: "fs.readFileSync('photo.png', 'base64')",
    Python: 'base64.b64encode(Path("photo.png").read_bytes()).decode()',
    Java: 'Base64.getEncoder().encodeToString(Files.readAllBytes(Path.of("photo.png")))',
    'C#': 'Convert.ToBase64String(File.ReadAllBytes("photo.png"))',
    PHP: "base64_encode(file_get_contents('photo.png'))",
    PowerShell: '[Convert]::ToBase64String([IO.File]::ReadAllBytes("$PWD/photo.png"))',
  }),
  file: lines({
    Shell: 'printf %s "$encoded" | base64 --decode > report.pdf',
    Node: "fs.writeFileSync('report.pdf', encoded, 'base64')",
    Python: 'Path("report.pdf").write_bytes(base64.b64decode(encoded, validate=True))',
    Java: 'Files.write(Path.of("report.pdf"), Base64.getDecoder().decode(encoded))',
    'C#': 'File.WriteAllBytes("report.pdf", Convert.FromBase64String(encoded))',
    PHP: "file_put_contents('report.pdf', base64_decode($encoded, true))",
    PowerShell: '[IO.File]::WriteAllBytes("$PWD/report.pdf", [Convert]::FromBase64String($encoded))',
  }),
  hex: lines({
    Shell: 'printf %s "$hex" | xxd -r -p',
    Node: "Buffer.from(hex, 'hex').toString()",
    Python: 'bytes.fromhex(hex).decode()',
    Java: 'new String(HexFormat.of().parseHex(hex), StandardCharsets.UTF_8)',
    'C#': 'Encoding.UTF8.GetString(Convert.FromHexString(hex))',
    PHP: 'hex2bin($hex)',
    PowerShell: '[Text.Encoding]::UTF8.GetString([Convert]::FromHexString($hex))',
  }),
  jwt: lines({
    Shell: `printf %s "$token" | cut -d. -f2 | tr _- /+ | jq -Rr @base64d`,
    Node: "Buffer.from(token.split('.')[1], 'base64url').toString()",
    Python: 'base64.urlsafe_b64decode(token.split(".")[1] + "==").decode()',
    Java: 'new String(Base64.getUrlDecoder().decode(token.split("\\\\.")[1]), StandardCharsets.UTF_8)',
    'C#': "Encoding.UTF8.GetString(Base64Url.DecodeFromChars(token.Split('.')[1]))",
    Go: 'base64.RawURLEncoding.DecodeString(strings.Split(token, ".")[1])',
    PHP: "base64_decode(strtr(explode('.', $token)[1], '-_', '+/'), true)",
  }),
  secret: lines({
    Shell: `printf %s "$secret" | jq -r '.data.password | @base64d'`,
    Node: "Buffer.from(JSON.parse(secret).data.password, 'base64').toString()",
    Python: 'base64.b64decode(json.loads(secret)["data"]["password"]).decode()',
    PowerShell:
      '[Text.Encoding]::UTF8.GetString([Convert]::FromBase64String(($secret | ConvertFrom-Json).data.password))',
  }),
};
