format: 1
label: "6.13.3.4"
order: 6
weight: 13
max_entry: 3
representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,-2,-2,-2,-1], [0,0,-2,-1,2,2], [0,0,-2,2,1,-2], [0,0,-1,2,-2,2]]
primitive: false
components: ["2.13.3.1", "4.13.2.1"]
transpose: "6.13.3.4"
cardinality: "22118400"
automorphism_group:
  order: "96"
  id: "96.69"
  structure: "C4 x SL(2,3)"
  generators: [{rows: [1,2,-4,3,6,-5], columns: [1,2,5,6,-3,-4]}, {rows: [1,2,3,-5,-6,4], columns: [1,2,4,5,3,6]}, {rows: [2,-1,3,4,5,6], columns: [-2,1,3,4,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-3,-2,0,0,0,0], [-2,3,0,0,0,0], [0,0,-2,-2,-2,-1], [0,0,-2,-1,2,2], [0,0,-2,2,1,-2], [0,0,-1,2,-2,2]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-3,0,0,0,0], [-3,2,0,0,0,0], [0,0,-2,-2,-2,-1], [0,0,-2,-1,2,2], [0,0,-2,2,1,-2], [0,0,-1,2,-2,2]]
  witness: {rows: [1,-2,3,4,5,6], columns: [2,1,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[-1,-2,3,4,5,6], [1,2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
