format: 1
label: "8.16.3.214"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-1,-1,0,2,3,-1,0,0], [-1,0,2,2,-1,2,-1,-1], [-1,1,1,-1,1,1,-1,3], [-1,1,1,1,-1,-1,3,1], [-1,1,2,-2,1,-1,0,-2], [-1,2,-2,0,1,2,1,-1], [-1,2,-1,1,-1,-2,-2,0]]
primitive: true
components: ["8.16.3.214"]
transpose: "8.16.3.227"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,-7,5,-4,8,3,-6], columns: [5,4,-6,-2,-1,3,-8,7]}]
transpose_witness: {rows: [7,3,8,-5,4,-1,-6,2], columns: [-5,8,4,3,-7,-6,1,2], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
