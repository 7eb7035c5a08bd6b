import { createMultibyteEncoder } from '@exodus/bytes/multi-byte.js';
import { createSinglebyteEncoder } from '@exodus/bytes/single-byte.js';
import { expect, test } from 'vitest';
import { read } from '../../index.ts';

const MULTIBYTE = ['shift_jis', 'euc-jp', 'gb18030', 'big5', 'euc-kr'];
const bytesOf = (text, id) =>
  (MULTIBYTE.includes(id) ? createMultibyteEncoder : createSinglebyteEncoder)(id)(
    JSON.stringify({ note: text }),
  );

test.each([
  ['windows-1252', 'café'],
  ['windows-1252', 'äà'],
  ['windows-1252', '5 €, 20 °C, ½ “cup”'],
  ['windows-1252', 'Hélène, Søren, Zoë, João, Müller, Núñez'],
  ['windows-1252', 'Hélène, Søren, Inés, Martín'],
  ['windows-1252', 'Þórður á heima í Reykjavík'],
  ['windows-1252', 'ÆØÅ æøå'],
  ['windows-1250', 'Pociąg do Łodzi odjeżdża z opóźnieniem, proszę czekać'],
  ['windows-1250', 'Vlak do Plzně přijede později, děkujeme za pochopení a přejeme hezký večer'],
  ['windows-1254', 'Tren yarın öğleden sonra üçüncü perondan kalkış yapacak'],
  ['windows-1251', 'Поезд отправляется завтра утром с третьей платформы'],
  ['koi8-r', 'Поезд отправляется завтра утром с третьей платформы'],
  ['ibm866', 'Поезд отправляется завтра утром с третьей платформы'],
  ['windows-1253', 'Το τρένο αναχωρεί αύριο το πρωί από την τρίτη αποβάθρα'],
  ['shift_jis', '電車は明日の朝、三番線から出発します。'],
  ['euc-jp', '電車は明日の朝、三番線から出発します。'],
  ['gb18030', '火车明天早上从第三站台出发，请大家不要迟到，我们在门口等你们。'],
  ['big5', '火車明天早上從第三月台出發，請大家不要遲到，我們在門口等你們。'],
  ['euc-kr', '기차는 내일 아침에 세 번째 승강장에서 출발합니다. 늦지 않도록 하세요.'],
])('%s is guessed for %s', (id, text) => {
  const { value, steps, problems } = read(bytesOf(text, id));
  expect([steps[0].id, value.items[0].value]).toEqual([id, text]);
  expect(problems).toMatchObject([{ code: 'guessed-charset', severity: 'warning' }]);
});

test('the next likeliest code pages come with previews', () => {
  const [{ others }] = read(bytesOf('Поезд отправляется', 'windows-1251')).steps;
  expect(others).toHaveLength(3);
  for (const { id, preview } of others)
    expect(new TextDecoder(id).decode(bytesOf('Поезд отправляется', 'windows-1251'))).toContain(
      preview.slice(0, 2),
    );
});

test.each([
  ['euc-kr', [0x8c, 0x63], '똠'],
  ['big5', [0x87, 0x40], '䏰'],
  ['gbk', [0xc4, 0xe3], '你'],
  ['CP1251', [0xc0], 'А'],
  ['latin1', [0x80], '€'],
  ['iso-8859-1', [0x80], '\x80'],
])('%s decodes by the Encoding Standard', (charset, bytes, text) => {
  expect(read(Uint8Array.of(0x22, ...bytes, 0x22), { charset })).toMatchObject({ value: { value: text } });
});
