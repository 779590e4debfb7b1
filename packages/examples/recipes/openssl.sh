# -A means one line. Without it, output wraps at 64 and a long line can decode to
# nothing.
encode_text() {
  printf %s "$1" | openssl base64 -A
}

# openssl exits with 0 whatever it is given, so check the form first.
decode_text() {
  local character='[[:alnum:]+/]' LC_ALL=C
  [[ $1 =~ ^($character{4})*($character{2}==|$character{3}=)?$ ]] || return 1
  printf %s "$1" | openssl base64 -d -A
}

encode_url_safe() {
  encode_text "$1" | tr '+/' '-_' | tr -d =
}

decode_url_safe() {
  local padded=$1
  while ((${#padded} % 4)); do padded+='='; done
  decode_text "$(printf %s "$padded" | tr '_/+-' '/_\-+')"
}

encode_file() {
  openssl base64 -A -in "$1" -out "$2"
}

decode_file() {
  if LC_ALL=C grep -qa '[^[:alnum:]+/=[:space:]]' "$1"; then return 1; fi
  # Every group must be whole, and only the last may have padding.
  tr -d '[:space:]' <"$1" | fold -w 4 |
    awk 'ended || !/^[^=][^=]([^=].|==)$/ { exit 1 } /=/ { ended = 1 }' || return 1
  tr -d '[:space:]' <"$1" | openssl base64 -d -A -out "$2"
}
