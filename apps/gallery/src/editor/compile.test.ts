import { expect, test } from 'vitest';
import { createGuards } from '../sandbox/guard.ts';
import { compile } from './compile.ts';

/** Runs code in one turn, on a clock that moves a millisecond each time that it is read. */
function run(source) {
  let time = 0;
  const guards = createGuards(
    () => time++,
    () => {},
  );
  const exports = {};
  const script = new Function('exports', ...Object.keys(guards), compile(source).value);
  script(exports, ...Object.values(guards));
  return exports;
}

test.each([
  'while (true) {}',
  'while (true);',
  'for (;;) if (1) continue; else break;',
  'do /* on and on */ n++; while (true)',
  'outer: for (;;) for (;;) continue outer;',
  'for (const one of list) list.push(one);',
  'for (;;) { try { slow(2); } catch {} }',
  'const twice = (n: number): number => (n ? twice(n - 1) + twice(n - 1) : 1); twice(99);',
  'class A { go(n) { return n && this.go(n - 1) + this.go(n - 1); } } new A().go(99);',
  '({ go(n) { return n && this.go(n - 1) + this.go(n - 1); } }).go(99);',
])('%s is stopped at its line', (code) => {
  const source = `let n = 0;\nconst list = [1];\nconst slow = (n: number) => n;\n${code}`;
  expect(() => run(source)).toThrow(expect.objectContaining({ line: 4 }));
});

test.each([
  ['[1, 2].map((n) => ({ n }))', [{ n: 1 }, { n: 2 }]],
  ['((a) => (b) => a + b)(1)(2)', 3],
  ['((a)=>(b)=>{return a+b})(1)(2)', 3],
  ['(() => { let f; for (const n of [1, 2]) f = () => n; return f(); })()', 2],
  ['(() => { let f, n = 0; while (n++ < 2) f = () => n\n return f(); })()', 3],
  ['(() => { let n = 0; while(n<2)n++;for(;n<4;)n++;for(;n<5;){n++}return n })()', 5],
  ['(() => { let n = 0; if (n) while (n) n--; else n = 7; return n; })()', 7],
  ['"while (true) {} () => 1" + /for (;;)/.source', 'while (true) {} () => 1for (;;)'],
  ['(() => // why\n 4)()', 4],
  ['({ a: { b: 1 }, get c() { return 2; } }).c', 2],
])('the guards leave the value of %s alone', (code, value) => {
  expect(run(`export const value = ${code};`).value).toEqual(value);
});

test.each([
  ['type A = 1;\n\nconst a = ;\n', 3],
  ["const a = 1;\nconst b = 'open\nconst c = 2;\n", 2],
  ['const f = (a: A): B =>\n  g([\n    1 +,\n  ]);\n', 3],
  ['const f = () => [\n  () => 1,\n  () => ({ a: ) }),\n];\n', 3],
  ['function f() {\n  return 1;\n\n\n', 2],
])('a slip in %j is on line %i', (source, line) => {
  expect(compile(source).error).toMatchObject({
    line,
    message: expect.not.stringMatching(/\d:\d/),
  });
});
