format: 1
label: "8.21.3.45"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-2,1,-1,1,3,-2,-1,0], [-2,1,1,3,-1,1,2,0], [-1,0,3,0,0,1,-3,-1], [-1,1,2,-2,0,-1,1,3], [-1,2,-2,-1,0,3,-1,1], [-1,2,0,-2,-1,-1,1,-3], [0,-1,1,-1,3,2,2,-1]]
primitive: true
components: ["8.21.3.45"]
transpose: "8.21.3.33"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-4,-5,6,1,2,-3,-8,7], columns: [3,-7,-1,6,-8,-4,2,5]}]
transpose_witness: {rows: [5,-1,-6,4,-3,2,-7,-8], columns: [-2,-8,7,3,1,-5,-4,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
