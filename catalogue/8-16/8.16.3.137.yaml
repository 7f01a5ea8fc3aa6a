format: 1
label: "8.16.3.137"
order: 8
weight: 16
max_entry: 3
representative: [[-3,-2,-1,-1,-1,0,0,0], [-2,2,-1,1,2,-1,-1,0], [-1,-1,2,3,0,0,1,0], [-1,1,2,-2,1,0,2,-1], [-1,2,1,0,-2,2,-1,1], [0,-1,0,0,2,3,-1,-1], [0,-1,2,-1,1,-1,-2,2], [0,0,-1,0,1,1,2,3]]
primitive: true
components: ["8.16.3.137"]
transpose: "8.16.3.136"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,5,8,-7,-2,-1,4,-3], columns: [-6,-5,7,8,2,1,-3,-4]}, {rows: [3,-4,-1,2,-7,-8,5,6], columns: [-4,-3,2,1,-7,-8,5,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
