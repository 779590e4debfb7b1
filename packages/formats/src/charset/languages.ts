/** What detection knows of a language, or of several that share their letters. */
export interface LanguageModel {
  script: 'latin' | 'alphabet' | 'ideographic';
  /** Its charsets, the usual one first. */
  charsets: string[];
  /** Its letters beyond ASCII, or its commonest characters, roughly from most to least frequent. */
  letters: string;
  /** The ASCII letters that it uses, in the same order. Absent where they occur only in foreign words. */
  asciiLetters?: string;
  /** How much less likely it is than a Western language, in bits. */
  rarity: number;
  /** The first and last lead byte of the everyday characters in its first charset. */
  everyday?: [number, number];
}

const latin = (charsets: string, rarity: number, asciiLetters: string, letters: string): LanguageModel => ({
  script: 'latin',
  charsets: charsets.split(' '),
  asciiLetters,
  letters,
  rarity,
});

const alphabet = (charsets: string, rarity: number, letters: string): LanguageModel => ({
  script: 'alphabet',
  charsets: charsets.split(' '),
  letters,
  rarity,
});

const ideographic = (charsets: string, everyday: [number, number], letters: string): LanguageModel => ({
  script: 'ideographic',
  charsets: charsets.split(' '),
  letters,
  rarity: 3,
  everyday,
});

export function languages(): LanguageModel[] {
  return [
    latin('windows-1252', 0, 'etaoinsrhldcumfpgwybvk', 'éüöäèñçáóíàïåø'),
    latin('windows-1252', 0, 'esaitnruoldcpmvfgqbhx', 'éèàêçôîâùûïëœü'),
    latin('windows-1252', 0, 'enirtsadhulgcombfkwzpv', 'üäößé'),
    latin('windows-1252', 0, 'eaosrnidlctumpbgvfqhyjz', 'óíáéñúü'),
    latin('windows-1252', 0, 'aeosridnmtcuplvfgbhqzx', 'ãçáéíóêõúâôà'),
    latin('windows-1252', 1, 'eiaonltrscdupmgvfzbhq', 'èàùòéìóçíïú'),
    latin('windows-1252', 1, 'eantrsildokgmvfuphbjyc', 'äåöé'),
    latin('windows-1252', 1, 'ernitsaldogkmfvupbhjy', 'åøæé'),
    latin('windows-1252', 2, 'aitneslokumvrjhypd', 'äöõüšž'),
    latin('windows-1252', 4, 'arniestulgkmfvhodjbyp', 'ðáíóæúöþéý'),
    latin('macintosh', 8, 'eanirstoldcumphgfbv', 'éüäöèàóíáçñßêåã'),
    latin('windows-1250 iso-8859-2', 3, 'aieonzwrsyctkpdmujlbgh', 'łężąóśćńź'),
    latin('windows-1250 iso-8859-2', 3, 'oenatsvirlkupdmzcybjh', 'íáěéřýžčšůúťňďó'),
    latin('windows-1250 iso-8859-2', 4, 'aoeinrtsvkldpumzcjybh', 'áíýčéžúšťľôóňäď'),
    latin('windows-1250 iso-8859-2', 3, 'eatlsnkzriomgbyvdhjfup', 'áéóöíőüúű'),
    latin('windows-1250 iso-8859-2', 3, 'aieonrtsjkudvpmlzbgch', 'čšžćđ'),
    latin('windows-1250 iso-8859-2', 4, 'eiartnulcosdpmfvbgz', 'ăţşîâ'),
    latin('iso-8859-16', 6, 'eiartnulcosdpmfvbgz', 'ățșîâ'),
    latin('iso-8859-3', 8, 'aieonlrstkjudmpvgfbcz', 'ĝĉŭŝĵĥ'),
    latin('windows-1254', 3, 'aeinrlkdmtysubozgchvpf', 'ıüşçğöİâî'),
    latin('windows-1257 iso-8859-13 iso-8859-4', 5, 'iastenrokumlpvdgjybc', 'ėšųžįąūčę'),
    latin('windows-1257 iso-8859-13 iso-8859-4', 6, 'aisteurnkolmdpvjzbgc', 'āēīšūņļžķģč'),
    latin('windows-1258', 7, 'nhtciagoumlrvsbpykd', '\u0301\u0323\u0309êô\u0300đưàơâáíóúùă\u0303é'),
    alphabet('windows-1251 koi8-r ibm866 iso-8859-5 x-mac-cyrillic', 2, 'оеаинтсрвлкмдпуяыьзгбчйхжшюцщэфъё'),
    alphabet('windows-1251 koi8-u x-mac-cyrillic', 4, 'оаниівтерсклудмпязьбгчйхцжюшїєщфґ'),
    alphabet('windows-1251 iso-8859-5 x-mac-cyrillic', 6, 'аиоентрсјвдкпмулзгбчшцжњћљхфђќѓџѕ'),
    alphabet('windows-1253 iso-8859-7', 4, 'αοτεινσρπκημυλςίόάέδγήωύχθφώβξζψϊΐϋ'),
    alphabet('windows-1255', 4, 'יוהלרתמאבשנעדקםחפכסצגןטזךףץ'),
    alphabet('windows-1256 iso-8859-6', 5, 'اليمونرتبةعدسفهكقأحجىشطصخإزثضذغئءظآؤپگچکژ'),
    alphabet(
      'windows-874',
      5,
      'านรอก\u0e48เงม\u0e31ย\u0e49ล\u0e35วดท\u0e34สตะปบคหแ\u0e37พขไจใ\u0e39ช\u0e38โ\u0e47\u0e4cำผถ\u0e36ซศณธษญภฟฉๆฐฝฮฤฎฏ\u0e4a\u0e4bฒฑฆฬฯ',
    ),
    ideographic(
      'gbk',
      [0xb0, 0xd7],
      '的一是不了在人有我他这个们中来上大为和国地到以说时要就出会可也你对生能而子那得于着下自之年过发后作里用道行所然家种事成方多经么去法学如都同现当没动面起看定天分还进好小部其些主样理心本前开但因只从想实日者意无力与长把机第公此已工使情明性知全关点正业外将高间由问很最重并物手应向文体新名件数据世界请',
    ),
    ideographic(
      'big5',
      [0xa4, 0xc5],
      '的一是不了在人有我他這個們中來上大為和國地到以說時要就出會可也你對生能而子那得於著下自之年過發後作裡用道行所然家種事成方多經麼去法學如都同現當沒動面起看定天分還進好小部其些主樣理心本前開但因只從想實日者意無力與長把機第公此已工使情明性知全關點正業外將高間由問很最重並物手應向文體新名件數資世界請',
    ),
    ideographic(
      'shift_jis euc-jp',
      [0x88, 0x97],
      '日一人年大十二本中長出三時行見月分後前生五間上東四今金九入学高円子外八六下来気小七山話女北午百書先名川千水半男西電校語土木聞食車何南万毎白天母火右読友左休父雨会国事自社発者地業方新場員立開手力問代明動京目通言理体田主題意不作用度定使',
    ),
    ideographic(
      'euc-kr',
      [0xb0, 0xc8],
      '이다는의에을를하가고지한로기서은사도리자어대으시인수일니있정나아해그들게적습보부전상주제라만것과합스없장요문성여구용면국원소입경동우화마내되계할오음파세안',
    ),
  ];
}
