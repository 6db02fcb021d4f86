const separated = (name: string, separator: string): string =>
  name.replace(/(?!^)\p{Lu}/gu, `${separator}$&`);
const capitalizeFirstLetter = (name: string): string =>
  name.replace(/\p{L}/u, (letter) => letter.toUpperCase());

export const NAMING_POLICIES = new Map<string, (name: string) => string>([
  ['IDENTITY', (name) => name],
  ['UPPER_CAMEL_CASE', capitalizeFirstLetter],
  ['UPPER_CAMEL_CASE_WITH_SPACES', (name) => capitalizeFirstLetter(separated(name, ' '))],
  ['UPPER_CASE_WITH_UNDERSCORES', (name) => separated(name, '_').toUpperCase()],
  ['LOWER_CASE_WITH_UNDERSCORES', (name) => separated(name, '_').toLowerCase()],
  ['LOWER_CASE_WITH_DASHES', (name) => separated(name, '-').toLowerCase()],
  ['LOWER_CASE_WITH_DOTS', (name) => separated(name, '.').toLowerCase()],
]);
