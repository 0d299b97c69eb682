/** Whether a version is in a range such as `^20.19.0 || >=24`. It runs before any library is installed. */
export function isSupported(version, range) {
  const rank = (text) => [0, 1, 2].reduce((sum, place) => sum * 1000 + Number(text.split('.')[place] ?? 0), 0);
  return [...range.matchAll(/(\^|>=)([\d.]+)/g)].some(
    ([, sign, least]) => rank(version) >= rank(least) && (sign === '>=' || parseInt(version) === parseInt(least)),
  );
}
