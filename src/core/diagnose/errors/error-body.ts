import { type Graph, Kind, NONE, type NodeId } from '../../types/graph';

/** Keys under which frameworks and loggers put a message or a trace. */
const MESSAGE_KEY =
  /err|exception|trace|stack|message|cause|fault|thrown|throwable|detail|^(?:msg|title|reason|description|log|data|body|result|extensions|response|text|textPayload|jsonPayload|_source|@[mx]t?|)$/i;
const ERROR_KEY = /err|exception|trace|stack|fault|thrown|throwable/i;
const STATUS_KEY = /^(?:status|statusCode|code|httpStatus|level|severity|logLevel|success|ok)$/i;
const FAILED_STATUS = /^(?:[45]\d\d|false|error|fail\w*|fatal|severe|warn\w*|INTERNAL\w*)$/i;
/** Keys that say nothing against the object being an error. */
const NEUTRAL_KEY =
  /^(?:@?timestamp|time|date|path|url|uri|method|type|name|instance|stream|status|code|\$id)$/i;
const MOST_MEMBERS = 64;
const MOST_RECORDS = 3;
const MOST_NODES = 5000;

function membersUpTo(graph: Graph, container: NodeId, most: number): NodeId[] | undefined {
  const members: NodeId[] = [];
  for (let member = graph.child[container]; member !== NONE; member = graph.next[member]) {
    if (members.push(member) > most) return undefined;
  }
  return members;
}

/** An error says that it is one, or has nothing but a message. A ticket that quotes an error does neither. */
function isErrorObject(graph: Graph, object: NodeId): boolean {
  const members = membersUpTo(graph, object, MOST_MEMBERS) ?? [];
  const keyed = members.map((member) => ({
    member,
    key: graph.keyOf(member)!,
    isEmpty: graph.kind[member] === Kind.Null,
  }));
  const saysFailed = keyed.some(
    ({ member, key }) =>
      STATUS_KEY.test(key) && graph.kind[member] < Kind.Link && FAILED_STATUS.test(graph.text(member)),
  );
  const others = keyed.filter(
    ({ key, isEmpty }) => !isEmpty && !MESSAGE_KEY.test(key) && !NEUTRAL_KEY.test(key),
  );
  const hasId = others.some(({ key }) => /^_?id$/i.test(key));
  return (
    saysFailed ||
    others.length === 0 ||
    (!hasId && keyed.some(({ key, isEmpty }) => !isEmpty && ERROR_KEY.test(key)))
  );
}

/** The messages and traces of a document that is one error or one log record. Undefined for data. */
export function textOfErrorBody(graph: Graph, root: NodeId = graph.root): string | undefined {
  const { kind, child, next } = graph;
  if (kind[root] === Kind.String) return graph.text(root);
  const isBatchOfOne =
    kind[root] === Kind.Array &&
    child[root] !== NONE &&
    next[child[root]] === NONE &&
    graph.member(child[root], 'error') !== NONE;
  const object = isBatchOfOne ? child[root] : root;
  if (kind[object] !== Kind.Object || !isErrorObject(graph, object)) return undefined;

  const texts: string[] = [];
  const queue = [object];
  for (let head = 0; head < queue.length && head < MOST_NODES; head++) {
    const node = queue[head];
    const key = graph.keyOf(node) ?? '';
    if (kind[node] === Kind.String) texts.push(graph.text(node));
    if (!graph.isContainer(node)) continue;
    const members = membersUpTo(graph, node, MOST_NODES) ?? [];
    if (kind[node] === Kind.Array) {
      const isRecords = members.some((member) => graph.isContainer(member));
      if (isRecords ? ERROR_KEY.test(key) && members.length <= MOST_RECORDS : !/^(?:data|result)$/i.test(key))
        queue.push(...members);
    } else if (node === object || ERROR_KEY.test(key) || key === '' || isErrorObject(graph, node)) {
      queue.push(
        ...members.filter((member) => MESSAGE_KEY.test(graph.keyOf(member)!) || ERROR_KEY.test(key)),
      );
    }
  }
  return texts.join('\n');
}
