/** Errors with all that is printed around them, and the entry of the troubleshooting guide that explains each. */
export const PRINTED_ERRORS = [
  {
    name: "a line of Chrome's console",
    anchor: 'unmappable',
    text: `VM41:1 Uncaught InvalidCharacterError: Failed to execute 'btoa' on 'Window': The string to be encoded contains characters outside of the Latin1 range.
    at <anonymous>:1:1`,
  },
  {
    name: "a line from Chrome's worker",
    anchor: 'invalid-character',
    text: "Uncaught (in promise) DOMException: Failed to execute 'atob' on 'WorkerGlobalScope': The string to be decoded is not correctly encoded.",
  },
  {
    name: 'a Java stack trace with a character',
    anchor: 'other-alphabet',
    text: `Exception in thread "main" java.lang.IllegalArgumentException: Illegal base64 character 2d
	at java.base/java.util.Base64$Decoder.decode0(Base64.java:848)
	at A.main(A.java:1)`,
  },
  {
    name: 'a Java stack trace',
    anchor: 'unexpected-padding',
    text: `Exception in thread "main" java.lang.IllegalArgumentException: Input byte array has wrong 4-byte ending unit
	at java.base/java.util.Base64$Decoder.decode0(Base64.java:838)
	at A.main(A.java:1)`,
  },
  {
    name: 'a .NET stack trace',
    anchor: 'invalid-character',
    text: `Unhandled exception. System.FormatException: The input is not a valid Base-64 string as it contains a non-base 64 character, more than two padding characters, or an illegal character among the padding characters.
   at System.Convert.FromBase64String(String s)
   at Program.<Main>$(String[] args) in Program.cs:line 1`,
  },
  {
    name: 'a Python traceback',
    anchor: 'missing-padding',
    text: `Traceback (most recent call last):
  File "a.py", line 2, in <module>
    base64.b64decode("YQ")
  File "base64.py", line 88, in b64decode
    return binascii.a2b_base64(s, strict_mode=validate)
           ^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^^
binascii.Error: Incorrect padding`,
  },
  {
    name: 'a Python traceback with a byte',
    anchor: 'more-layers',
    text: `Traceback (most recent call last):
  File "<string>", line 1, in <module>
UnicodeDecodeError: 'utf-8' codec can't decode byte 0x8b in position 1: invalid start byte`,
  },
  {
    name: 'a Node stack trace',
    anchor: 'invalid-character',
    text: `node:buffer:1294
      throw lazyDOMException('Invalid character', 'InvalidCharacterError');
      ^

InvalidCharacterError: Invalid character
    at atob (node:buffer:1294:13)`,
  },
];
