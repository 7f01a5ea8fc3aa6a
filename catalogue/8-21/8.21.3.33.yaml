format: 1
label: "8.21.3.33"
order: 8
weight: 21
max_entry: 3
representative: [[-3,-3,-1,-1,-1,0,0,0], [-2,0,1,2,3,-1,-1,-1], [-2,2,1,-1,0,-1,1,3], [-1,1,-2,3,-1,2,0,1], [-1,1,0,-1,1,2,3,-2], [-1,1,2,1,-3,-1,0,-2], [-1,2,-1,-2,0,1,-3,-1], [0,-1,3,0,0,3,-1,1]]
primitive: true
components: ["8.21.3.33"]
transpose: "8.21.3.45"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [8,5,4,-3,-2,7,-6,-1], columns: [-6,-3,2,-8,7,1,-5,4]}]
transpose_witness: {rows: [5,-1,4,-7,-6,-8,3,-2], columns: [-2,6,-5,4,1,-3,-7,-8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
