format: 1
label: "8.24.3.581"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-2,-1,-1,0,0,0], [-2,-1,3,0,3,-1,0,0], [-2,2,-1,2,0,-1,-3,-1], [-2,2,1,-1,-1,2,0,3], [-1,0,2,1,-2,2,1,-3], [-1,1,-2,2,2,1,3,0], [-1,2,0,-2,-1,-3,2,-1], [0,-1,1,3,-2,-2,1,2]]
primitive: true
components: ["8.24.3.581"]
transpose: "8.24.3.631"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,-5,6,3,-4,-8,7], columns: [3,5,-1,-6,-2,4,-8,7]}]
transpose_witness: {rows: [7,5,-3,4,6,2,-1,8], columns: [-6,3,-7,-8,-5,-2,4,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
