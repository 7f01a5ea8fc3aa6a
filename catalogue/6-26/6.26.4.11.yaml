format: 1
label: "6.26.4.11"
order: 6
weight: 26
max_entry: 4
representative: [[-4,-2,-2,-1,-1,0], [-2,0,4,-1,1,-2], [-2,1,1,4,0,2], [-1,2,-2,0,4,-1], [-1,4,0,-2,-2,1], [0,-1,1,-2,2,4]]
primitive: true
components: ["6.26.4.11"]
transpose: "6.26.4.9"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,-6,-5,-2,-1,4], columns: [-4,1,-6,-2,-3,5]}, {rows: [2,-1,-4,3,6,-5], columns: [-3,6,1,-5,4,-2]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
