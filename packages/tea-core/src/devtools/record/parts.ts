import { type CmdNode, flatten, type Stream, type SubNode, type ToMsg } from '../../core/nodes.ts';

/** A Task or an Observable in a Cmd: the smallest thing that gives messages. */
export type Part = CmdNode & { readonly kind: 'Task' | 'Stream' };

/** Rebuilds a Cmd around its changed parts. */
export function mapParts(cmd: CmdNode, change: (part: Part) => CmdNode): CmdNode {
  switch (cmd?.kind) {
    case 'Task':
    case 'Stream':
      return change(cmd);
    case 'Batch':
      return { kind: 'Batch', nodes: flatten(cmd).map((child) => mapParts(child, change)) };
    case 'Keyed':
    case 'Map':
    case 'Scope':
    case 'After':
      return { ...cmd, node: mapParts(cmd.node, change) };
    default:
      // What is not a Cmd at all is left for the runtime to report.
      return cmd;
  }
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
