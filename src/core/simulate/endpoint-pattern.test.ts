import { expect, it } from 'vitest';
import { endpointPattern } from './endpoint-pattern';

it.each([
  ['https://shop.test:8080/api/v2/orders/12?page=3#top', '/api/v2/orders/{id}'],
  ['/orders/0b6f3a52-7c1d-4e0a-9d55-2f1e8c7a9b10/lines/3/', '/orders/{id}/lines/{id}'],
  ['/posts/507f1f77bcf86cd799439011.json', '/posts/{id}.json'],
  ['/orders/ORD-1042;jsessionid=A1', '/orders/{id}'],
  ["/odata/People('wren')/Trips", '/odata/People({id})/Trips'],
  ['/oauth2/feed/internationalization', '/oauth2/feed/internationalization'],
  ['https://shop.test', '/'],
])('%s has the pattern %s', (url, pattern) => {
  expect(endpointPattern(url)).toBe(pattern);
});
