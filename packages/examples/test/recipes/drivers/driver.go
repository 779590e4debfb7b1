package main

import (
	"bytes"
	"fmt"
	"os"
	"recipe"
)

func main() {
	var operation, source, target string
	for {
		if _, err := fmt.Scan(&operation, &source, &target); err != nil {
			return
		}
		input, err := os.ReadFile(source)
		if err != nil {
			panic(err)
		}
		result, err := call(operation, input)
		if err != nil {
			fmt.Println("refused")
			continue
		}
		if err := os.WriteFile(target, []byte(result), 0o600); err != nil {
			panic(err)
		}
		fmt.Println("ok")
	}
}

func call(operation string, input []byte) (string, error) {
	var output bytes.Buffer
	switch operation {
	case "encode_text":
		return recipe.EncodeText(string(input)), nil
	case "decode_text":
		return recipe.DecodeText(string(input))
	case "encode_url_safe":
		return recipe.EncodeURLSafe(string(input)), nil
	case "decode_url_safe":
		return recipe.DecodeURLSafe(string(input))
	case "encode_file":
		err := recipe.EncodeFile(bytes.NewReader(input), &output)
		return output.String(), err
	case "decode_file":
		err := recipe.DecodeFile(bytes.NewReader(input), &output)
		return output.String(), err
	}
	panic(operation)
}
