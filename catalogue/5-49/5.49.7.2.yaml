format: 1
label: "5.49.7.2"
order: 5
weight: 49
max_entry: 7
representative: [[-7,0,0,0,0], [0,-7,0,0,0], [0,0,-6,-3,-2], [0,0,-3,2,6], [0,0,-2,6,-3]]
primitive: false
components: ["1.49.7.1", "1.49.7.1", "3.49.6.1"]
transpose: "5.49.7.2"
cardinality: "307200"
automorphism_group:
  order: "48"
  id: "48.45"
  structure: "C6 x D8"
  generators: [{rows: [1,2,4,-5,-3], columns: [1,2,-5,3,-4]}, {rows: [1,2,-3,-4,-5], columns: [1,2,-3,-4,-5]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}, {rows: [2,1,3,4,5], columns: [2,1,3,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-7,0,0,0,0], [0,-7,0,0,0], [0,0,-6,-3,-2], [0,0,-3,2,6], [0,0,-2,6,-3]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [1,2,-3,-4,-5]]
  cardinality: "240"
- representative: [[-7,0,0,0,0], [0,-7,0,0,0], [0,0,-2,-6,-3], [0,0,-6,3,-2], [0,0,-3,-2,6]]
  witness: {rows: [1,2,3,-4,5], columns: [1,2,5,3,4]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [1,2,-3,-4,-5]]
  cardinality: "240"
- representative: [[-7,0,0,0,0], [0,-6,-3,-2,0], [0,-3,2,6,0], [0,-2,6,-3,0], [0,0,0,0,7]]
  witness: {rows: [1,3,4,5,2], columns: [1,3,4,5,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-7,0,0,0,0], [0,-2,-6,-3,0], [0,-6,3,-2,0], [0,-3,-2,6,0], [0,0,0,0,7]]
  witness: {rows: [1,3,-4,5,2], columns: [1,5,3,4,-2]}
  saut_order: "8"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "480"
- representative: [[-6,-3,-2,0,0], [-3,2,6,0,0], [-2,6,-3,0,0], [0,0,0,0,-7], [0,0,0,-7,0]]
  witness: {rows: [3,4,5,1,2], columns: [3,4,5,2,1]}
  saut_order: "8"
  saut_generators: [[-1,-2,-3,4,5], [1,2,3,-5,-4], [1,2,3,-4,-5]]
  cardinality: "480"
- representative: [[-6,-3,-2,0,0], [-3,2,6,0,0], [-2,6,-3,0,0], [0,0,0,7,0], [0,0,0,0,7]]
  witness: {rows: [3,4,5,1,2], columns: [3,4,5,-1,-2]}
  saut_order: "16"
  saut_generators: [[-1,-2,-3,4,5], [1,2,3,-4,5], [1,2,3,5,4]]
  cardinality: "240"
- representative: [[-2,-6,-3,0,0], [-6,3,-2,0,0], [-3,-2,6,0,0], [0,0,0,0,-7], [0,0,0,-7,0]]
  witness: {rows: [3,-4,5,1,2], columns: [5,3,4,2,1]}
  saut_order: "8"
  saut_generators: [[1,2,3,-5,-4], [1,2,3,-4,-5], [-1,-2,-3,4,5]]
  cardinality: "480"
- representative: [[-2,-6,-3,0,0], [-6,3,-2,0,0], [-3,-2,6,0,0], [0,0,0,7,0], [0,0,0,0,7]]
  witness: {rows: [3,-4,5,1,2], columns: [5,3,4,-1,-2]}
  saut_order: "16"
  saut_generators: [[-1,-2,-3,4,5], [1,2,3,-4,5], [1,2,3,5,4]]
  cardinality: "240"
antisymmetric_subclasses: []
