format: 1
label: "8.17.3.25"
order: 8
weight: 17
max_entry: 3
representative: [[-3,-2,-1,-1,-1,-1,0,0], [-2,2,-1,1,1,1,-2,-1], [-1,0,0,-1,1,3,2,1], [-1,0,1,2,1,-1,0,3], [-1,0,3,1,-2,1,0,-1], [-1,2,1,-1,1,-2,2,-1], [0,-2,0,2,2,0,1,-2], [0,-1,2,-2,2,0,-2,0]]
primitive: true
components: ["8.17.3.25"]
transpose: "8.17.3.26"
cardinality: "26635508121600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [3,-6,-1,5,-4,2,-8,7], columns: [-6,-7,-8,-5,4,1,2,3]}]
transpose_witness: {rows: [3,-5,-8,6,-1,4,-7,-2], columns: [-5,-8,2,-6,1,-4,7,3], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
