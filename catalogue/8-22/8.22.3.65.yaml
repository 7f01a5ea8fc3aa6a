format: 1
label: "8.22.3.65"
order: 8
weight: 22
max_entry: 3
representative: [[-3,-2,-2,-2,-1,0,0,0], [-2,-1,2,2,0,-2,-2,-1], [-2,3,0,0,0,-2,2,1], [-1,-1,-1,2,3,1,2,-1], [-1,-1,2,1,-1,2,1,3], [-1,1,1,-2,3,1,-2,1], [-1,1,2,-1,-1,2,1,-3], [-1,2,-2,2,-1,2,-2,0]]
primitive: true
components: ["8.22.3.65"]
transpose: "8.22.3.41"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,8,-1,7,6,-5,-4,-2], columns: [-2,1,-7,6,-8,-4,3,5]}]
transpose_witness: {rows: [5,4,7,6,-1,-8,-3,-2], columns: [-4,-6,1,7,5,8,-2,-3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
