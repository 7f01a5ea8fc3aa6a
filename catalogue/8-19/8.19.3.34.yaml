format: 1
label: "8.19.3.34"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,1,3,-1,-1,-1,-1,-1], [-1,-2,2,1,2,0,1,2], [-1,0,0,3,0,2,-2,-1], [-1,1,-1,2,1,-3,1,-1], [-1,1,0,-1,2,2,2,-2], [-1,2,-1,-1,2,0,-2,2], [-1,2,0,1,-2,1,2,2]]
primitive: true
components: ["8.19.3.34"]
transpose: "8.19.3.13"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,5,-6,-1,-2,3,8,-7], columns: [-4,7,-6,1,8,3,-2,-5]}]
transpose_witness: {rows: [3,-1,-6,-7,-4,2,-8,-5], columns: [-2,-3,1,7,5,-8,-4,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
