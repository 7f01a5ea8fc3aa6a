format: 1
label: "8.22.3.32"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,0,0], [-2,0,0,1,2,3,-2,0], [-2,2,0,1,-2,1,2,-2], [-1,0,1,3,0,-1,1,3], [-1,0,3,-2,2,0,2,0], [-1,1,1,1,1,-3,-2,-2], [-1,2,-3,-1,2,-1,1,1], [-1,2,1,-2,-2,0,-2,2]]
primitive: true
components: ["8.22.3.32"]
transpose: "8.22.3.32"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,8,1,-2,7,-6,-3], columns: [4,8,-6,-1,7,3,-5,-2]}]
transpose_witness: {rows: [3,-2,-5,6,-8,1,4,-7], columns: [7,-5,-4,-6,-8,1,3,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
