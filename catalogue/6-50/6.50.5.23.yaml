format: 1
label: "6.50.5.23"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,3,0,4,0,-3], [-2,0,5,1,-2,4], [-2,4,1,-5,2,0], [-1,0,-2,2,5,4], [0,-3,4,0,4,-3]]
primitive: true
components: ["6.50.5.23"]
transpose: "6.50.5.23"
cardinality: "265420800"
automorphism_group:
  order: "8"
  id: "8.2"
  structure: "C4 x C2"
  generators: [{rows: [4,-2,-5,1,-3,-6], columns: [4,-2,-5,1,-3,-6]}, {rows: [3,6,-1,-5,4,-2], columns: [-3,-6,1,5,-4,2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses:
- representative: [[-5,-4,-2,-2,-1,0], [-4,3,0,4,0,-3], [-2,0,5,1,-2,4], [-2,4,1,-5,2,0], [-1,0,-2,2,5,4], [0,-3,4,0,4,-3]]
  witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6]}
  saut_order: "4"
  saut_generators: [[4,-2,-5,1,-3,-6], [-1,-2,-3,-4,-5,-6]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-3,0,0], [-4,-2,5,0,-2,-1], [-4,5,-2,0,-1,-2], [-3,0,0,3,4,4], [0,-2,-1,4,2,-5], [0,-1,-2,4,-5,2]]
  witness: {rows: [2,4,-1,-6,3,5], columns: [-2,1,-4,6,-5,-3]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,6,5]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-3,0,0], [-4,1,2,0,-5,-2], [-4,2,1,0,2,5], [-3,0,0,3,4,-4], [0,-5,2,4,-1,2], [0,-2,5,-4,2,-1]]
  witness: {rows: [2,-3,-5,6,-4,-1], columns: [6,-4,1,-2,3,-5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,-6,-5]]
  cardinality: "11520"
- representative: [[-3,-4,-4,-3,0,0], [-4,2,1,0,-5,-2], [-4,1,2,0,2,5], [-3,0,0,3,4,-4], [0,-5,2,4,-2,1], [0,-2,5,-4,1,-2]]
  witness: {rows: [2,-3,-5,6,1,4], columns: [6,1,-4,-2,3,-5]}
  saut_order: "4"
  saut_generators: [[-1,-2,-3,-4,-5,-6], [1,3,2,4,-6,-5]]
  cardinality: "11520"
antisymmetric_subclasses: []
