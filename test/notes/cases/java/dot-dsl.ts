export default [
  {
    note: 'java/dot-dsl',
    remark: 'hand-out-read-only-collections',
    triggers: ['Collection<Node> getNodes() { return nodes; }'],
    ignores: ['Collection<Node> getNodes() { return List.copyOf(nodes); }'],
  },
  {
    note: 'java/dot-dsl',
    remark: 'copy-the-attributes',
    ignores: ['class Graph { Graph() { this.attributes = Map.of(); } }'],
    fixes: [
      [
        'import java.util.Map;\nclass Graph { Graph(Map<String, String> attributes) { this.attributes = attributes; } }',
        'import java.util.Map;\nclass Graph { Graph(Map<String, String> attributes) { this.attributes = Map.copyOf(attributes); } }',
      ],
    ],
  },
  {
    note: 'java/dot-dsl',
    remark: 'constructors-that-delegate',
    triggers: ['class Graph { Graph() { this(Map.of()); } }'],
    ignores: ['class Graph { Graph() { } }'],
  },
];
