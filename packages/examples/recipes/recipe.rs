use base64::{prelude::*, write::EncoderWriter};
use std::{error::Error, fs, fs::File, io};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

pub fn encode_text(text: &str) -> String {
    BASE64_STANDARD.encode(text)
}

pub fn decode_text(encoded: &str) -> Result<String> {
    Ok(String::from_utf8(BASE64_STANDARD.decode(encoded)?)?)
}

pub fn encode_url_safe(text: &str) -> String {
    BASE64_URL_SAFE_NO_PAD.encode(text)
}

pub fn decode_url_safe(encoded: &str) -> Result<String> {
    Ok(String::from_utf8(BASE64_URL_SAFE_NO_PAD.decode(encoded)?)?)
}

pub fn encode_file(source: &str, target: &str) -> Result<()> {
    let mut encoder = EncoderWriter::new(File::create(target)?, &BASE64_STANDARD);
    io::copy(&mut File::open(source)?, &mut encoder)?;
    encoder.finish()?; // Dropping it would also finish, but hide any error.
    Ok(())
}

pub fn decode_file(source: &str, target: &str) -> Result<()> {
    let encoded: String = fs::read_to_string(source)?.lines().collect();
    Ok(fs::write(target, BASE64_STANDARD.decode(encoded)?)?)
}
