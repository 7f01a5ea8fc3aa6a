format: 1
label: "6.45.5.9"
order: 6
weight: 45
max_entry: 5
representative: [[-5,-3,-3,-1,-1,0], [-4,3,3,1,1,-3], [-1,-3,3,1,4,3], [-1,1,0,5,-3,3], [-1,1,3,-4,-3,3], [-1,4,-3,-1,3,3]]
primitive: true
components: ["6.45.5.9"]
transpose: "6.45.5.5"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [4,-5,-6,-1,2,3], columns: [-4,5,-6,1,-2,3]}]
transpose_witness: {rows: [1,3,2,4,5,6], columns: [1,2,6,4,3,5], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
