format: 1
label: "6.50.5.14"
order: 6
weight: 50
max_entry: 5
representative: [[-5,-4,-2,-2,-1,0], [-4,2,0,5,2,-1], [-2,1,5,0,-4,2], [-2,5,-1,-4,0,-2], [-1,0,2,-2,5,4], [0,-2,4,-1,2,-5]]
primitive: true
components: ["6.50.5.14"]
transpose: "6.50.5.17"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,6,-1,5,-4,-2], columns: [-3,5,1,-6,-2,4]}, {rows: [2,-4,-5,-1,-6,3], columns: [-4,1,-5,-2,6,-3]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
