/** A small file in each format. */
export const PROBLEM_FILES = {
  'sheet.txt': `# Sheet 3
logic: S4
let step = <>p
1. valid: []p -> p
2. valid: step -> []step // not in S4

logic: S5
valid: step
  -> []step
[]p & ~p
`,
  'lift.smv': `-- SPEC in a comment is none.
MODULE main
VAR mode : {idle, busy};
    no-SPEC : boolean;
SPEC AG (mode = idle -- nothing to do
  -> EF mode = busy)
/-- LTLSPEC G hidden
--/
LTLSPEC NAME both := F (mode = idle & mode = busy);
FAIRNESS running
INVARSPEC open | !open
COMPUTE MIN[open, !open]
`,
  'lock.pml': `/* ltl hidden { false } */
#define N 2
#define inside(i) (worker[i]@critical)
#define crowd \\
  (count == N) // all of them
#ifdef FAIR
ltl unused { false }
#endif
active [N] proctype worker() { printf("// ltl no { true }") }
ltl safe { [] !(inside(0) && inside(1)) }
ltl {
  <> (crowd && count == 0)
}
never { skip }
`,
  'free.mcf': `% No deadlock, and yet one.
form [true*]<true>true
  && <ring>[true]false;
`,
  'kt_own_p.txt': `benchmark formulas kt_own_p.txt
begin
1: (box p0) -> p0
2: (box p0) ->
   (box(box p0)) v false
end
`,
  'some.intohylo': `begin
A(p1 --> [R1]p2) ^ n1:P1;
E(n1 & dia -p2);
end
`,
  'array.json': `[
  // The first two.
  {"id": "a,]", "problem": "<>p"},
  {
    "problem": "p & ~p"
  },
  "valid: p"
]
`,
  'batch.jsonl': `# By hand.
{"id": 7, "problem": "p"}
// And
{"problem": "% none\\nfalse"}
`,
};

export const MODEL_FILES = {
  'coffee.aut': `des (1, 3, 3)
(1, "coin", 0)
(0, "pour(tea, hot)", 1)
(0, i, 2)
`,
  'drawn.dot': `// A lecture's model.
digraph M {
  node [shape=circle];
  start [shape=point];
  a [label="s0\\np, ¬q"];
  subgraph cluster { b [label="s1: {p, q_1}"]; c [label=<s<sub>2</sub><br/>r>] }
  start -> b;
  a -> {b c} [label="go, stay"];
  b -> c [dir=both];
}
`,
};
