require ARGV[0]

$stdin.each_line do |line|
  operation, source, target = line.split
  if operation.end_with?("_file")
    send(operation, source, target)
  else
    File.binwrite(target, send(operation, File.binread(source)))
  end
  puts "ok"
rescue ArgumentError
  puts "refused"
end
