format: 1
label: "6.41.4.6"
order: 6
weight: 41
max_entry: 4
representative: [[-4,-4,-2,-2,-1,0], [-3,2,-2,2,4,-2], [-2,-2,4,4,0,1], [-2,2,2,-3,2,4], [-2,2,3,-2,-2,-4], [-2,3,-2,2,-4,2]]
primitive: true
components: ["6.41.4.6"]
transpose: "6.41.4.6"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [3,5,-1,-6,-2,4], columns: [-3,-4,1,2,-6,5]}, {rows: [-3,4,1,-2,-6,5], columns: [4,3,-2,-1,6,-5]}]
transpose_witness: {rows: [5,-1,-6,-3,4,2], columns: [-2,6,-4,5,1,-3], transpose: true}
symmetric_subclasses:
- representative: [[-3,-4,-2,-2,-2,-2], [-4,1,-2,0,2,4], [-2,-2,2,4,3,-2], [-2,0,4,1,-4,2], [-2,2,3,-4,2,-2], [-2,4,-2,2,-2,-3]]
  witness: {rows: [2,1,4,3,5,6], columns: [1,-5,3,6,-4,-2]}
  saut_order: "4"
  saut_generators: [[6,-2,5,-4,3,1], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-2,-4,-3,-2,-2,-2], [-4,-1,4,-2,0,2], [-3,4,-2,-2,2,-2], [-2,-2,-2,3,4,2], [-2,0,2,4,-1,-4], [-2,2,-2,2,-4,3]]
  witness: {rows: [2,-1,6,4,-3,5], columns: [-2,-5,1,-4,6,3]}
  saut_order: "4"
  saut_generators: [[3,-2,1,6,-5,4], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
antisymmetric_subclasses: []
