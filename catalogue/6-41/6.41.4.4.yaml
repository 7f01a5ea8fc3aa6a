format: 1
label: "6.41.4.4"
order: 6
weight: 41
max_entry: 4
representative: [[-4,-4,-2,-2,-1,0], [-4,4,-1,0,2,-2], [-2,0,2,4,-4,-1], [-2,1,4,-2,0,4], [-1,-2,0,4,4,2], [0,-2,4,-1,2,-4]]
primitive: true
components: ["6.41.4.4"]
transpose: "6.41.4.5"
cardinality: "176947200"
automorphism_group:
  order: "12"
  id: "12.1"
  structure: "C3 : C4"
  generators: [{rows: [3,5,-4,-1,-6,-2], columns: [-4,5,1,-3,6,2]}, {rows: [2,-1,-6,-5,4,3], columns: [-2,1,-5,6,3,-4]}]
transpose_witness: {rows: [1,-2,6,-5,3,4], columns: [2,1,4,3,5,-6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
