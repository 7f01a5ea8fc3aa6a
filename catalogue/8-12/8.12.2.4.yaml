format: 1
label: "8.12.2.4"
order: 8
weight: 12
max_entry: 2
representative: [[-2,-2,-2,0,0,0,0,0], [-2,0,2,-1,-1,-1,-1,0], [-1,0,1,-1,1,2,2,0], [-1,1,0,1,2,-2,1,0], [-1,1,0,2,-1,1,0,-2], [-1,2,-1,0,0,1,-1,2], [0,-1,1,1,2,1,-2,0], [0,-1,1,2,-1,0,1,2]]
primitive: true
components: ["8.12.2.4"]
transpose: "8.12.2.5"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.2"
  structure: "C2 x C2"
  generators: [{rows: [-1,2,3,7,8,-6,4,5], columns: [-3,-2,-1,4,5,7,6,-8]}, {rows: [-1,-2,-3,-4,-5,-6,-7,-8], columns: [-1,-2,-3,-4,-5,-6,-7,-8]}]
transpose_witness: {rows: [8,4,-5,3,7,-2,-1,6], columns: [-8,-6,5,3,2,-7,-4,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
