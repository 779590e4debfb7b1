;; SIMD kernels for every power-of-two alphabet, after Muła and Lemire (arXiv 1704.00605), in 128-bit form.
;; Sixteen symbols of $bits bits carry 2 * $bits bytes. The alphabet arrives as tables, laid out by simd.ts.
;; A kernel may read and write up to 16 bytes past the end of its data.
(module
  (memory (export "memory") 4)

  ;; Copies [$from, $end) to $to without TAB, LF, FF, CR and space. Gives the end of the copy.
  (func (export "compact") (param $from i32) (param $end i32) (param $to i32) (result i32)
    (local $text v128) (local $blanks i32) (local $kept i32)
    ;; Zeros are not blank, so every blank that the loop finds is inside the text.
    (v128.store (local.get $end) (v128.const i64x2 0 0))
    (loop $next
      (local.set $text (v128.load (local.get $from)))
      (v128.store (local.get $to) (local.get $text))
      ;; The five blanks differ in their low nibble, so each can find itself in one table.
      (local.set $blanks
        (i8x16.bitmask
          (i8x16.eq
            (local.get $text)
            (i8x16.swizzle
              (v128.const i8x16 0x20 0 0 0 0 0 0 0 0 0x09 0x0a 0 0x0c 0x0d 0 0)
              (v128.and (local.get $text) (v128.const i32x4 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f 0x0f0f0f0f))))))
      (if (local.get $blanks)
        (then
          ;; Keep what is before the first run of blanks, and go on after it.
          (local.set $kept (i32.ctz (local.get $blanks)))
          (local.set $to (i32.add (local.get $to) (local.get $kept)))
          (local.set $from
            (i32.add
              (local.get $from)
              (i32.ctz (i32.add (local.get $blanks) (i32.shl (i32.const 1) (local.get $kept)))))))
        (else
          (local.set $to (i32.add (local.get $to) (i32.const 16)))
          (local.set $from (i32.add (local.get $from) (i32.const 16)))))
      (br_if $next (i32.lt_u (local.get $from) (local.get $end))))
    (i32.sub (local.get $to) (i32.sub (local.get $from) (local.get $end))))

  ;; Copies [$from, $end), which is whole lines of $wrap bytes, to $to with a separator of one or two bytes after each.
  (func (export "spread")
    (param $from i32) (param $end i32) (param $to i32) (param $wrap i32) (param $separator i32) (param $gap i32)
    (local $done i32)
    (loop $line
      (local.set $done (i32.const 0))
      (loop $next
        (v128.store (i32.add (local.get $to) (local.get $done)) (v128.load (i32.add (local.get $from) (local.get $done))))
        (local.set $done (i32.add (local.get $done) (i32.const 16)))
        (br_if $next (i32.lt_u (local.get $done) (local.get $wrap))))
      (local.set $to (i32.add (local.get $to) (local.get $wrap)))
      (i32.store16 (local.get $to) (local.get $separator))
      (local.set $to (i32.add (local.get $to) (local.get $gap)))
      (local.set $from (i32.add (local.get $from) (local.get $wrap)))
      (br_if $line (i32.lt_u (local.get $from) (local.get $end)))))

  ;; Decodes sixteen symbols at a time, until $end or a character that is no symbol. Gives where it stopped.
  ;; Tables: at 0 the byte order; from 16, six rows of 32 bytes. A row covers sixteen ASCII codes: the first
  ;; code sixteen times, then for each code its value plus 0x80, or 0. Unless $wide, three rows are enough.
  (func (export "decode")
    (param $from i32) (param $end i32) (param $to i32) (param $bits i32) (param $wide i32) (result i32)
    (local $text v128) (local $v v128) (local $pairWeight v128) (local $quadWeights v128)
    (local.set $pairWeight (i16x8.splat (i32.shl (i32.const 1) (local.get $bits))))
    (local.set $quadWeights
      (i32x4.splat (i32.or (i32.const 0x10000) (i32.shl (i32.const 1) (i32.shl (local.get $bits) (i32.const 1))))))
    (block $done
      (loop $next
        (br_if $done (i32.gt_u (i32.add (local.get $from) (i32.const 16)) (local.get $end)))
        (local.set $text (v128.load (local.get $from)))
        ;; A swizzle gives 0 for a code outside its row, so the rows can be merged.
        (local.set $v
          (v128.or
            (i8x16.swizzle (v128.load (i32.const 32)) (v128.xor (local.get $text) (v128.load (i32.const 16))))
            (v128.or
              (i8x16.swizzle (v128.load (i32.const 64)) (v128.xor (local.get $text) (v128.load (i32.const 48))))
              (i8x16.swizzle (v128.load (i32.const 96)) (v128.xor (local.get $text) (v128.load (i32.const 80)))))))
        (if (local.get $wide)
          (then
            (local.set $v
              (v128.or
                (v128.or
                  (local.get $v)
                  (i8x16.swizzle (v128.load (i32.const 128)) (v128.xor (local.get $text) (v128.load (i32.const 112)))))
                (v128.or
                  (i8x16.swizzle (v128.load (i32.const 160)) (v128.xor (local.get $text) (v128.load (i32.const 144))))
                  (i8x16.swizzle (v128.load (i32.const 192)) (v128.xor (local.get $text) (v128.load (i32.const 176)))))))))
        (br_if $done (i32.ne (i8x16.bitmask (local.get $v)) (i32.const 0xffff)))

        ;; Join neighbours three times: 2, 4, then 8 symbols to a lane, the earlier in the higher bits.
        (local.set $v (v128.and (local.get $v) (v128.const i32x4 0x7f7f7f7f 0x7f7f7f7f 0x7f7f7f7f 0x7f7f7f7f)))
        (local.set $v
          (v128.or
            (i16x8.mul
              (v128.and (local.get $v) (v128.const i16x8 0xff 0xff 0xff 0xff 0xff 0xff 0xff 0xff))
              (local.get $pairWeight))
            (i16x8.shr_u (local.get $v) (i32.const 8))))
        (local.set $v (i32x4.dot_i16x8_s (local.get $v) (local.get $quadWeights)))
        ;; Only Base32 splits a byte between two lanes of 4 symbols.
        (if (i32.and (local.get $bits) (i32.const 1))
          (then
            (local.set $v
              (v128.or
                (i64x2.shr_u (i64x2.shl (local.get $v) (i32.const 32)) (i32.const 12))
                (i64x2.shr_u (local.get $v) (i32.const 32))))))
        (v128.store (local.get $to) (i8x16.swizzle (local.get $v) (v128.load (i32.const 0))))

        (local.set $from (i32.add (local.get $from) (i32.const 16)))
        (local.set $to (i32.add (local.get $to) (i32.shl (local.get $bits) (i32.const 1))))
        (br $next)))
    (local.get $from))

  ;; As "decode", for hex alone: it needs no tables, takes 32 digits at a time, and is twice as fast.
  (func (export "decodeHex") (param $from i32) (param $end i32) (param $to i32) (result i32)
    (local $first v128) (local $second v128)
    (local $xc6 v128) (local $x06 v128) (local $xf0 v128) (local $xdf v128) (local $x41 v128) (local $x0a v128)
    (local $join v128)
    (local.set $xc6 (i8x16.splat (i32.const 0xc6)))
    (local.set $x06 (i8x16.splat (i32.const 0x06)))
    (local.set $xf0 (i8x16.splat (i32.const 0xf0)))
    (local.set $xdf (i8x16.splat (i32.const 0xdf)))
    (local.set $x41 (i8x16.splat (i32.const 0x41)))
    (local.set $x0a (i8x16.splat (i32.const 0x0a)))
    (local.set $join (i16x8.splat (i32.const 0x1001)))
    (block $done
      (loop $next
        (br_if $done (i32.gt_u (i32.add (local.get $from) (i32.const 32)) (local.get $end)))
        ;; Read each character as a digit and as a letter. A wrong reading comes out above 15, so keep the smaller.
        ;; Digits: move '9' to 0xff, so that later codes wrap round, then down to 9. Letters: fold the case, 'A' is 10.
        (local.set $first (v128.load (local.get $from)))
        (local.set $first
          (i8x16.min_u
            (i8x16.sub (i8x16.sub_sat_u (i8x16.add (local.get $first) (local.get $xc6)) (local.get $x06)) (local.get $xf0))
            (i8x16.add_sat_u (i8x16.sub (v128.and (local.get $first) (local.get $xdf)) (local.get $x41)) (local.get $x0a))))
        (local.set $second (v128.load offset=16 (local.get $from)))
        (local.set $second
          (i8x16.min_u
            (i8x16.sub (i8x16.sub_sat_u (i8x16.add (local.get $second) (local.get $xc6)) (local.get $x06)) (local.get $xf0))
            (i8x16.add_sat_u (i8x16.sub (v128.and (local.get $second) (local.get $xdf)) (local.get $x41)) (local.get $x0a))))
        (br_if $done (v128.any_true (v128.and (v128.or (local.get $first) (local.get $second)) (local.get $xf0))))
        ;; The product has both digits of a pair in its high byte.
        (v128.store
          (local.get $to)
          (i8x16.narrow_i16x8_u
            (i16x8.shr_u (i16x8.mul (local.get $first) (local.get $join)) (i32.const 8))
            (i16x8.shr_u (i16x8.mul (local.get $second) (local.get $join)) (i32.const 8))))
        (local.set $from (i32.add (local.get $from) (i32.const 32)))
        (local.set $to (i32.add (local.get $to) (i32.const 16)))
        (br $next)))
    (local.get $from))

  ;; Encodes [$from, $end), whose length is a multiple of 2 * $bits and not 0.
  ;; Tables: at 256 and 272, the two bytes that hold each even and odd symbol; at 288 and 304, the factors that
  ;; move that symbol to the top of its 16 bits; from 320, the symbols; at 384, the mask of one value.
  (func (export "encode") (param $from i32) (param $end i32) (param $to i32) (param $bits i32)
    (local $bytes v128) (local $v v128)
    (loop $next
      (local.set $bytes (v128.load (local.get $from)))
      ;; The top byte of each lane, interleaved, then shifted down to the symbol's value.
      (local.set $v
        (v128.or
          (i16x8.shr_u
            (i16x8.mul (i8x16.swizzle (local.get $bytes) (v128.load (i32.const 256))) (v128.load (i32.const 288)))
            (i32.const 8))
          (v128.and
            (i16x8.mul (i8x16.swizzle (local.get $bytes) (v128.load (i32.const 272))) (v128.load (i32.const 304)))
            (v128.const i16x8 0xff00 0xff00 0xff00 0xff00 0xff00 0xff00 0xff00 0xff00))))
      (local.set $v
        (v128.and
          (i16x8.shr_u (local.get $v) (i32.sub (i32.const 8) (local.get $bits)))
          (v128.load (i32.const 384))))
      (v128.store
        (local.get $to)
        (v128.or
          (v128.or
            (i8x16.swizzle (v128.load (i32.const 320)) (local.get $v))
            (i8x16.swizzle
              (v128.load (i32.const 336))
              (v128.xor (local.get $v) (v128.const i32x4 0x10101010 0x10101010 0x10101010 0x10101010))))
          (v128.or
            (i8x16.swizzle
              (v128.load (i32.const 352))
              (v128.xor (local.get $v) (v128.const i32x4 0x20202020 0x20202020 0x20202020 0x20202020)))
            (i8x16.swizzle
              (v128.load (i32.const 368))
              (v128.xor (local.get $v) (v128.const i32x4 0x30303030 0x30303030 0x30303030 0x30303030))))))
      (local.set $from (i32.add (local.get $from) (i32.shl (local.get $bits) (i32.const 1))))
      (local.set $to (i32.add (local.get $to) (i32.const 16)))
      (br_if $next (i32.lt_u (local.get $from) (local.get $end))))))
