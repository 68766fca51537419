export function formatNumber(value: number): string {
  return value.toLocaleString('en-US', { maximumSignificantDigits: 3 });
}

export function formatTime(nanoseconds: number): string {
  const units = ['ns', 'µs', 'ms', 's'];
  const power = Math.min(Math.max(Math.floor(Math.log10(nanoseconds) / 3), 0), units.length - 1);
  return `${formatNumber(nanoseconds / 1000 ** power)} ${units[power]}`;
}

export function formatBytes(bytes: number): string {
  const units = ['B', 'kB', 'MB'];
  const power = Math.min(Math.max(Math.floor(Math.log10(Math.abs(bytes)) / 3), 0), units.length - 1);
  return `${formatNumber(bytes / 1000 ** power)} ${units[power]}`;
}
