format: 1
label: "6.50.6.60"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-2,-2,-2,-1,-1], [-2,-2,2,6,-1,1], [-2,2,1,-1,2,6], [-2,6,1,1,-2,-2], [-1,-1,6,-2,2,-2], [-1,1,-2,2,6,-2]]
primitive: true
components: ["6.50.6.60"]
transpose: "6.50.6.61"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-4,-5,-6,-1,2], columns: [-6,-5,1,-2,4,-3]}, {rows: [2,-1,6,-5,4,-3], columns: [-4,-3,2,1,-6,5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
