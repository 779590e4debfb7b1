package recipe

import (
	"encoding/base64"
	"errors"
	"io"
	"unicode/utf8"
)

func EncodeText(text string) string {
	return base64.StdEncoding.EncodeToString([]byte(text))
}

func DecodeText(encoded string) (string, error) {
	return asText(base64.StdEncoding.Strict().DecodeString(encoded))
}

// "Raw" means without padding.
func EncodeURLSafe(text string) string {
	return base64.RawURLEncoding.EncodeToString([]byte(text))
}

func DecodeURLSafe(encoded string) (string, error) {
	return asText(base64.RawURLEncoding.Strict().DecodeString(encoded))
}

func EncodeFile(source io.Reader, target io.Writer) error {
	encoder := base64.NewEncoder(base64.StdEncoding, target)
	if _, err := io.Copy(encoder, source); err != nil {
		return err
	}
	return encoder.Close() // Writes the last one or two bytes.
}

func DecodeFile(source io.Reader, target io.Writer) error {
	_, err := io.Copy(target, base64.NewDecoder(base64.StdEncoding.Strict(), source))
	return err
}

// A Go string holds any bytes, so converting to one checks nothing.
func asText(bytes []byte, err error) (string, error) {
	if err != nil {
		return "", err
	}
	if !utf8.Valid(bytes) {
		return "", errors.New("not UTF-8")
	}
	return string(bytes), nil
}
