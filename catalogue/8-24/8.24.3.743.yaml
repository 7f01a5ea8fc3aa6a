format: 1
label: "8.24.3.743"
order: 8
weight: 24
max_entry: 3
representative: [[-3,-3,-1,-1,-1,-1,-1,-1], [-3,2,-1,-1,0,1,2,2], [-1,-2,1,3,2,1,0,2], [-1,0,3,-1,2,-1,2,-2], [-1,1,-1,3,-1,1,1,-3], [-1,1,1,-1,1,3,-3,-1], [-1,1,3,1,-3,-1,-1,1], [-1,2,-1,1,2,-3,-2,0]]
primitive: true
components: ["8.24.3.743"]
transpose: "8.24.3.738"
cardinality: "13317754060800"
automorphism_group:
  order: "8"
  id: "8.4"
  structure: "Q8"
  generators: [{rows: [6,-8,-4,3,-7,-1,5,2], columns: [-6,7,4,-3,8,1,-2,-5]}, {rows: [5,3,-2,8,-1,7,-6,-4], columns: [-4,8,-6,1,-7,3,5,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6,7,8], columns: [1,2,3,4,5,6,7,8], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
