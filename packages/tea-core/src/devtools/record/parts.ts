import { type CmdNode, flatten, type Stream, type SubNode, type ToMsg } from '../../core/nodes.ts';

/** A Task or an Observable in a Cmd: the smallest thing that gives messages. */
export type Part = CmdNode & { readonly kind: 'Task' | 'Stream' };

/** Rebuilds a Cmd around its changed parts. Each gets its place in order, and the keys around it. */
export function mapParts(
  cmd: CmdNode,
  change: (part: Part, index: number, keys: readonly string[]) => CmdNode,
): CmdNode {
  let index = 0;
  function visit(node: CmdNode, keys: readonly string[]): CmdNode {
    switch (node?.kind) {
      case 'Task':
      case 'Stream':
        return change(node, index++, keys);
      case 'Batch':
        return { kind: 'Batch', nodes: flatten(node).map((child) => visit(child, keys)) };
      case 'Keyed':
        return { ...node, node: visit(node.node, [...keys, node.key]) };
      case 'Map':
      case 'Scope':
      case 'After':
        return { ...node, node: visit(node.node, keys) };
      default:
        // What is not a Cmd at all is left for the runtime to report.
        return node;
    }
  }
  return visit(cmd, []);
}

/** Rebuilds a Sub around its changed sources. */
export function mapSources(
  node: SubNode,
  change: (source: Stream & { readonly toMsg: ToMsg }) => SubNode,
): SubNode {
  switch (node?.kind) {
    case 'Stream':
      return change(node);
    case 'Batch':
      return { kind: 'Batch', nodes: node.nodes.map((child) => mapSources(child, change)) };
    case 'Map':
    case 'Scope':
      return { ...node, node: mapSources(node.node, change) };
    default:
      return node;
  }
}
