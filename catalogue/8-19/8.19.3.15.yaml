format: 1
label: "8.19.3.15"
order: 8
weight: 19
max_entry: 3
representative: [[-3,-2,-2,-1,-1,0,0,0], [-2,-1,3,1,1,-1,-1,-1], [-1,0,0,1,2,0,2,3], [-1,1,0,3,-2,2,0,0], [-1,1,1,-2,1,3,1,-1], [-1,2,-2,1,2,-1,0,-2], [-1,2,0,-1,0,0,-3,2], [-1,2,1,-1,-2,-2,2,0]]
primitive: true
components: ["8.19.3.15"]
transpose: "8.19.3.28"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,5,7,1,-2,8,-3,-6], columns: [4,-5,6,-1,2,-3,8,-7]}]
transpose_witness: {rows: [7,-2,-8,4,1,5,-6,3], columns: [7,-3,-8,-5,2,-1,6,4], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
