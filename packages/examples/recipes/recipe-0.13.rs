use base64::{write::EncoderWriter, STANDARD, URL_SAFE_NO_PAD};
use std::{error::Error, fs, fs::File, io};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub fn encode_text(text: &str) -> String {
    base64::encode(text)
}

pub fn decode_text(encoded: &str) -> Result<String> {
    Ok(String::from_utf8(base64::decode(encoded)?)?)
}

pub fn encode_url_safe(text: &str) -> String {
    base64::encode_config(text, URL_SAFE_NO_PAD)
}

pub fn decode_url_safe(encoded: &str) -> Result<String> {
    Ok(String::from_utf8(base64::decode_config(encoded, URL_SAFE_NO_PAD)?)?)
}

pub fn encode_file(source: &str, target: &str) -> Result<()> {
    let mut encoder = EncoderWriter::new(File::create(target)?, STANDARD);
    io::copy(&mut File::open(source)?, &mut encoder)?;
    encoder.finish()?; // Dropping it would also finish, but hide any error.
    Ok(())
}

pub fn decode_file(source: &str, target: &str) -> Result<()> {
    let encoded: String = fs::read_to_string(source)?.lines().collect();
    Ok(fs::write(target, base64::decode(encoded)?)?)
}
