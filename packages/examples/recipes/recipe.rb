require "base64" # From Ruby 3.4, Bundler needs this gem in the Gemfile.

# encode64 would add a newline after every 60 characters, and decode64 never raises.
def encode_text(text)
  Base64.strict_encode64(text)
end

def decode_text(encoded)
  as_text(Base64.strict_decode64(encoded))
end

def encode_url_safe(text)
  Base64.urlsafe_encode64(text, padding: false)
end

def decode_url_safe(encoded)
  as_text(Base64.urlsafe_decode64(encoded))
end

def encode_file(source, target)
  File.binwrite(target, Base64.strict_encode64(File.binread(source)))
end

def decode_file(source, target)
  File.binwrite(target, Base64.strict_decode64(File.binread(source).delete("\r\n")))
end

# Decoding gives a binary string, which is not equal to the same text in UTF-8.
def as_text(bytes)
  text = bytes.force_encoding(Encoding::UTF_8)
  text.valid_encoding? ? text : raise(ArgumentError, "not UTF-8")
end
