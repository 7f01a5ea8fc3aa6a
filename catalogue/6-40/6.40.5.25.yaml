format: 1
label: "6.40.5.25"
order: 6
weight: 40
max_entry: 5
representative: [[-5,-3,-2,-1,-1,0], [-3,5,0,-1,1,-2], [-2,-1,5,3,0,-1], [-1,0,-1,2,5,3], [-1,2,1,0,-3,5], [0,-1,3,-5,2,1]]
primitive: true
components: ["6.40.5.25"]
transpose: "6.40.5.24"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-3,-4,1,2,6,-5]}, {rows: [2,-1,5,-6,-3,4], columns: [-2,1,6,-5,4,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
