format: 1
label: "5.25.5.2"
order: 5
weight: 25
max_entry: 5
representative: [[-5,0,0,0,0], [0,-5,0,0,0], [0,0,-5,0,0], [0,0,0,-4,-3], [0,0,0,-3,4]]
primitive: false
components: ["1.25.5.1", "1.25.5.1", "1.25.5.1", "2.25.4.1"]
transpose: "5.25.5.2"
cardinality: "76800"
automorphism_group:
  order: "192"
  id: "192.1469"
  structure: "C2 x C4 x S4"
  generators: [{rows: [1,2,3,5,-4], columns: [1,2,3,-5,4]}, {rows: [-1,2,3,4,5], columns: [-1,2,3,4,5]}, {rows: [2,1,3,4,5], columns: [2,1,3,4,5]}, {rows: [2,3,1,4,5], columns: [2,3,1,4,5]}]
transpose_witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5], transpose: true}
symmetric_subclasses:
- representative: [[-5,0,0,0,0], [0,-5,0,0,0], [0,0,-5,0,0], [0,0,0,-4,-3], [0,0,0,-3,4]]
  witness: {rows: [1,2,3,4,5], columns: [1,2,3,4,5]}
  saut_order: "96"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,1,4,5], [1,2,3,-4,-5]]
  cardinality: "40"
- representative: [[-5,0,0,0,0], [0,-5,0,0,0], [0,0,-5,0,0], [0,0,0,-3,-4], [0,0,0,-4,3]]
  witness: {rows: [1,2,3,4,-5], columns: [1,2,3,5,4]}
  saut_order: "96"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [2,3,1,4,5], [1,2,3,-4,-5]]
  cardinality: "40"
- representative: [[-5,0,0,0,0], [0,-5,0,0,0], [0,0,-4,-3,0], [0,0,-3,4,0], [0,0,0,0,5]]
  witness: {rows: [1,2,4,5,3], columns: [1,2,4,5,-3]}
  saut_order: "32"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [1,2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "120"
- representative: [[-5,0,0,0,0], [0,-5,0,0,0], [0,0,-3,-4,0], [0,0,-4,3,0], [0,0,0,0,5]]
  witness: {rows: [1,2,4,-5,3], columns: [1,2,5,4,-3]}
  saut_order: "32"
  saut_generators: [[-1,2,3,4,5], [2,1,3,4,5], [1,2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "120"
- representative: [[-5,0,0,0,0], [0,-4,-3,0,0], [0,-3,4,0,0], [0,0,0,0,-5], [0,0,0,-5,0]]
  witness: {rows: [1,4,5,2,3], columns: [1,4,5,3,2]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,2,3,-5,-4], [1,2,3,-4,-5]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,-4,-3,0,0], [0,-3,4,0,0], [0,0,0,5,0], [0,0,0,0,5]]
  witness: {rows: [1,4,5,2,3], columns: [1,4,5,-2,-3]}
  saut_order: "32"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,2,3,-4,5], [1,2,3,5,4]]
  cardinality: "120"
- representative: [[-5,0,0,0,0], [0,-3,-4,0,0], [0,-4,3,0,0], [0,0,0,0,-5], [0,0,0,-5,0]]
  witness: {rows: [1,4,-5,2,3], columns: [1,5,4,3,2]}
  saut_order: "16"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,2,3,-5,-4], [1,2,3,-4,-5]]
  cardinality: "240"
- representative: [[-5,0,0,0,0], [0,-3,-4,0,0], [0,-4,3,0,0], [0,0,0,5,0], [0,0,0,0,5]]
  witness: {rows: [1,4,-5,2,3], columns: [1,5,4,-2,-3]}
  saut_order: "32"
  saut_generators: [[-1,2,3,4,5], [1,-2,-3,4,5], [1,2,3,-4,5], [1,2,3,5,4]]
  cardinality: "120"
- representative: [[-4,-3,0,0,0], [-3,4,0,0,0], [0,0,0,-5,0], [0,0,-5,0,0], [0,0,0,0,5]]
  witness: {rows: [4,5,1,2,3], columns: [4,5,2,1,-3]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5], [1,2,-4,-3,5], [1,2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[-4,-3,0,0,0], [-3,4,0,0,0], [0,0,5,0,0], [0,0,0,5,0], [0,0,0,0,5]]
  witness: {rows: [4,5,1,2,3], columns: [4,5,-1,-2,-3]}
  saut_order: "96"
  saut_generators: [[-1,-2,3,4,5], [1,2,-3,4,5], [1,2,4,3,5], [1,2,4,5,3]]
  cardinality: "40"
- representative: [[-3,-4,0,0,0], [-4,3,0,0,0], [0,0,0,-5,0], [0,0,-5,0,0], [0,0,0,0,5]]
  witness: {rows: [4,-5,1,2,3], columns: [5,4,2,1,-3]}
  saut_order: "16"
  saut_generators: [[-1,-2,3,4,5], [1,2,-4,-3,5], [1,2,-3,-4,5], [1,2,3,4,-5]]
  cardinality: "240"
- representative: [[-3,-4,0,0,0], [-4,3,0,0,0], [0,0,5,0,0], [0,0,0,5,0], [0,0,0,0,5]]
  witness: {rows: [4,-5,1,2,3], columns: [5,4,-1,-2,-3]}
  saut_order: "96"
  saut_generators: [[-1,-2,3,4,5], [1,2,-3,4,5], [1,2,4,3,5], [1,2,4,5,3]]
  cardinality: "40"
antisymmetric_subclasses: []
