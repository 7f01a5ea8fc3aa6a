format: 1
label: "6.20.3.7"
order: 6
weight: 20
max_entry: 3
representative: [[-3,-2,-2,-1,-1,-1], [-2,-1,1,1,2,3], [-2,3,1,-1,-2,1], [-1,-1,3,2,-1,-2], [-1,1,1,-2,3,-2], [-1,2,-2,3,1,-1]]
primitive: true
components: ["6.20.3.7"]
transpose: "6.20.3.8"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-2,1,5,-6,-3,4]}, {rows: [2,-4,-5,-1,-6,3], columns: [-6,-5,1,2,-4,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
