# Numbers that are not listed: in digits, and in words.

orthography
  decimal ","
  thousands "." " "

guess "[0-9]+([.,:][0-9]+)*|[0-9]+/[0-9]+|[0-9]*[½¼¾]" like "twee"
guess run "[-–+]?([0-9]+([.,][0-9]+)*|[1-9][0-9]{0,2}( [0-9]{3})+(,[0-9]+)?)(,--?)?" like "twee"
guess run "min [0-9]+(,[0-9]+)?" like "twee"
guess "[0-9]+(e|de|ste)" like "derde"
guess "[0-9]+-jarig" like "bejaard"
guess "[0-9]+-jarige" like "bejaarde"

numerals cardinal like "twee"
  -1 "min >>"
  0  nul
  1  "één"|een
  2  twee
  3  drie
  4  vier
  5  vijf
  6  zes
  7  zeven
  8  acht
  9  negen
  10 tien
  11 elf
  12 twaalf
  13 dertien
  14 veertien
  15 ">>tien"
  20 "[>unit_and>]twintig"
  30 "[>unit_and>]dertig"
  40 "[>unit_and>]veertig"
  50 "[>unit_and>]vijftig"
  60 "[>unit_and>]zestig"
  70 "[>unit_and>]zeventig"
  80 "[>unit_and>]tachtig"
  90 "[>unit_and>]negentig"
  100           "honderd[( )(en)( )>>]"
  200           "<<( )honderd[( )(en)( )>>]"
  1000          "duizend[ (en )>>]"|"duizend[(en)>>]"
  2000          "<<( )duizend[ (en )>>]"|"<<duizend[(en)>>]"
  1000000       "<< miljoen[ >>]"
  1000000000    "<< miljard[ >>]"
  1000000000000 -

numerals unit_and
  1 eenen
  2 "tweeën"|tweeen|"twee-en"
  3 "drieën"|drieen|"drie-en"
  4 "=cardinal=en"
  10 -

# Years and round amounts: negentienhonderdvijftig.
numerals hundreds like "twee"
  1100/100 "<cardinal<( )honderd[( )>cardinal>]"
  10000 -

numerals ordinal like "derde"
  0  nulde
  1  eerste
  2  "=cardinal=de"
  3  derde
  4  "=cardinal=de"
  8  achtste
  9  "=cardinal=de"
  20 "=cardinal=ste"
  100           "honderd[>>|ste]"
  200           "<cardinal<honderd[>>|ste]"
  1000          "duizend[ >>|ste]"|"duizend[>>|ste]"
  2000          "<cardinal<duizend[ >>|ste]"|"<cardinal<duizend[>>|ste]"
  1000000       "miljoenste"
  1000001       "<cardinal< miljoen[ >>|ste]"
  1000000000    "miljardste"
  1000000001    "<cardinal< miljard[ >>|ste]"
  1000000000000 -

numerals aged like "bejaard"
  1 eenjarig
  2 "=cardinal=jarig"
  1001 -

numerals aged_inflected like "bejaarde"
  1 eenjarige
  2 "=cardinal=jarige"
  1001 -
