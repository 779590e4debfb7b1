use std::{error::Error, fs, io};

fn main() {
    for line in io::stdin().lines() {
        let line = line.unwrap();
        let words: Vec<&str> = line.split(' ').collect();
        let accepted = call(words[0], words[1], words[2]).is_ok();
        println!("{}", if accepted { "ok" } else { "refused" });
    }
}

fn call(operation: &str, source: &str, target: &str) -> Result<(), Box<dyn Error>> {
    let input = || fs::read_to_string(source).unwrap();
    let result = match operation {
        "encode_text" => recipe::encode_text(&input()),
        "decode_text" => recipe::decode_text(&input())?,
        "encode_url_safe" => recipe::encode_url_safe(&input()),
        "decode_url_safe" => recipe::decode_url_safe(&input())?,
        "encode_file" => return recipe::encode_file(source, target),
        "decode_file" => return recipe::decode_file(source, target),
        _ => panic!("unknown operation {}", operation),
    };
    Ok(fs::write(target, result)?)
}
