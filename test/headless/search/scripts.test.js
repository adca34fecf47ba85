/** What keyboards and input methods produce, against real place names. */
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { createPicker } from 'enum-picker/headless';
import { matchRanges } from '../../../dist/headless/search/match-ranges.js';

/** Each label, with the queries that must find it and nothing else in its language. */
const PLACES = {
  Latin: {
    "Jimmy John's": ['johns', 'john’s', 'John´s', 'john`s'],
    Xian: ["xi'an"],
    Hawaiʻi: ['hawaii', "hawai'i"],
    'Winston–Salem': ['winston-salem'],
    'Col·legi': ['collegi'],
    'Gelsen\u00adkirchen': ['gelsenkirchen', 'ｇｅｌｓｅｎ'],
    Gəncə: ['gence'],
  },
  Arabic: {
    الإسكندرية: ['الاسكندريه', 'اسكندرية', 'الإسکندریة'],
    'أبو ظبي': ['ابو ظبى', '\u200fأبو'],
    مَكَّة: ['مكه', 'مكـــة'],
    'مدينة ٦ أكتوبر': ['6 اكتوبر', '۶'],
    سلا: ['سﻻ'],
  },
  Persian: {
    کرمان: ['كرمان'],
    شیراز: ['شيراز'],
    'خرم\u200cآباد': ['خرم آباد', 'خرماباد', 'خرم\u200c', 'خرم\u200cآ'],
    'بندر عباس': ['بندر\u200cعباس'],
    'منطقهٔ ۲۲': ['منطقۀ 22', 'منطقه ٢٢'],
  },
  Hebrew: {
    יְרוּשָׁלַיִם: ['ירושלים', 'ירושלימ'],
    'תל־אביב': ['תל-אביב', 'תל אביב'],
    'ג׳לג׳וליה': ["ג'לג'", 'גלגוליה'],
    'כפר חב״ד': ['חב"ד'],
    'רמת גן': ['גנ', 'רם'],
  },
  Greek: { Αθήνα: ['αθηνα', 'ΑΘΗΝΑ', 'Αθ΄'], Θεσσαλονίκη: ['ΘΕΣ', 'θες'], Βόλος: ['βολοσ'], Αχαΐα: ['αχαια', 'αχαϊα'] },
  Cyrillic: {
    Орёл: ['орел'],
    'Йошкар-Ола': ['иошкар', 'йошкар ола'],
    'Кам’янське': ["кам'ян", 'камʼян', 'камян'],
    Київ: ['киів', 'киив'],
    Ґалаґани: ['галагани'],
    Євпаторія: ['евпатория'],
    'Москва\u0301': ['москва'],
  },
  Turkish: {
    İzmir: ['izmir', 'IZMIR', 'ızmır'],
    Iğdır: ['igdir', 'ığdır', 'İĞDİR'],
    Şanlıurfa: ['sanliurfa', 'șanlı'],
  },
  Vietnamese: {
    'Đà Nẵng': ['da nang', 'Ðà', 'Đa Năng', 'Nă\u0303ng'],
    'Hòa Bình': ['Hoà Bình'],
    Huế: ['hue', 'huê', 'hué'],
  },
  Thai: {
    เชียงใหม่: ['เชียงใหม', 'เชียงให'],
    แม่ฮ่องสอน: ['เเม่ฮ่อง', 'แมฮอง'],
    น้ำพอง: ['น\u0e4d\u0e49าพอง', 'นำ้พอง'],
    'พระราม ๙': ['พระราม 9'],
  },
  Japanese: {
    ロンドン: ['ろんどん', 'ﾛﾝﾄﾞﾝ', 'ろんと'],
    さいたま: ['サイタマ'],
    ニューヨーク: ['にゅーよーく', 'にゆ', 'ニュ-ヨ-ク'],
    'ボスニア・ヘルツェゴビナ': ['ぼすにあへるつぇ', 'ボスニア\u3000ヘル'],
    茅ヶ崎: ['茅ケ崎'],
    '葛\u{e0100}城': ['葛城'],
  },
  Korean: {
    서울: ['서', '성', '서우', '서울'],
    울산: ['욼', '울사', '울산'],
    광주: ['고', '과', '광', '광ㅈ'],
    대구: ['ㄷ', '댁'],
    의정부: ['으', '읮', '의저', '의정ㅂ'],
    인천: ['인ㅊ', '인천'.normalize('NFD')],
    전주: ['젅'],
  },
  Chinese: { 臺北: ['台北'], 台中: ['臺中'], '香港（中國）': ['香港(中'], '圣基茨·尼维斯': ['基茨尼维斯'] },
};

for (const [language, places] of Object.entries(PLACES)) {
  for (const [label, queries] of Object.entries(places)) {
    it(`${language}: finds and marks ${label}`, () => {
      const picker = createPicker({ options: Object.keys(places), searchable: true });
      for (const query of queries) {
        picker.search(query);
        const labels = picker.getState().visibleOptions.map((option) => option.label);
        assert.deepEqual(labels, [label], query);
        assert.notDeepEqual(matchRanges(label, query), [], query);
      }
    });
  }
}

it('finds a Hangul syllable by the keys that make it, and by no others', () => {
  const found = (label, query) => matchRanges(label, query).length > 0;
  const keys =
    '각ㄱ 갂ㄲ 갃ㄱㅅ 간ㄴ 갅ㄴㅈ 갆ㄴㅎ 갇ㄷ 갈ㄹ 갉ㄹㄱ 갊ㄹㅁ 갋ㄹㅂ 갌ㄹㅅ 갍ㄹㅌ 갎ㄹㅍ 갏ㄹㅎ 감ㅁ 갑ㅂ 값ㅂㅅ 갓ㅅ 갔ㅆ 강ㅇ 갖ㅈ 갗ㅊ 갘ㅋ 같ㅌ 갚ㅍ 갛ㅎ';
  for (const [syllable, ...finals] of keys.split(' ')) {
    assert.ok(found(syllable, `ㄱㅏ${finals.join('')}`), syllable);
    assert.ok(!found('가', syllable), syllable);
  }
});
