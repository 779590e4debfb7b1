# printf, because echo adds a newline. -w 0, because base64 wraps at 76.
encode_text() {
  printf %s "$1" | base64 -w 0
}

decode_text() {
  printf %s "$1" | base64 -d
}

encode_url_safe() {
  printf %s "$1" | basenc --base64url -w 0 | tr -d =
}

# basenc 9.1 wants the padding back.
decode_url_safe() {
  local padded=$1
  while ((${#padded} % 4)); do padded+='='; done
  printf %s "$padded" | basenc --base64url -d
}

encode_file() {
  base64 -w 0 <"$1" >"$2"
}

# base64 -d skips LF but stops at CR.
decode_file() {
  tr -d '\r' <"$1" | base64 -d >"$2"
}
