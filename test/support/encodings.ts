const tables = new Map();

/** Every character of an encoding with its bytes, found by decoding each code of one or two. */
function tableOf(encoding) {
  const table = new Map();
  const decoder = new TextDecoder(encoding);
  const add = (...bytes) => {
    const character = decoder.decode(Uint8Array.from(bytes), { stream: true }) + decoder.decode();
    if (!table.has(character)) table.set(character, bytes);
  };
  for (let byte = 0; byte < 256; byte++) add(byte);
  if (!/^(?:windows|koi8)/.test(encoding)) for (let code = 0x8140; code < 0xff00; code++) add(code >> 8, code & 255);
  return table;
}

/** A text as a program would save it in a legacy encoding. */
export function encoded(text, encoding) {
  if (!tables.has(encoding)) tables.set(encoding, tableOf(encoding));
  return Uint8Array.from([...text].flatMap((character) => tables.get(encoding).get(character)));
}
