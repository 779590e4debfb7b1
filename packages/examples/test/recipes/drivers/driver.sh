source "$1"

call() {
  if [[ $1 == *_file ]]; then
    "$@"
  else
    # $(…) would drop a final newline.
    IFS= read -r -d '' text <"$2"
    "$1" "$text" >"$3"
  fi
}

while read -r operation source target; do
  if call "$operation" "$source" "$target"; then echo ok; else echo refused; fi
done
