format: 1
label: "7.49.5.26"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-4,1,4,2,2,2,2], [-2,4,1,-5,-1,-1,-1], [-1,2,-3,1,-4,3,3], [-1,2,-3,1,3,-4,3], [-1,2,-3,1,3,3,-4], [-1,2,1,4,-3,-3,-3]]
primitive: true
components: ["7.49.5.26"]
transpose: "7.49.5.28"
cardinality: "34681651200"
automorphism_group:
  order: "12"
  id: "12.4"
  structure: "D12"
  generators: [{rows: [1,2,3,5,4,6,7], columns: [1,2,3,4,6,5,7]}, {rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}, {rows: [1,2,3,4,6,5,7], columns: [1,2,3,4,5,7,6]}]
transpose_witness: {rows: [1,2,3,4,5,6,7], columns: [1,2,3,4,5,6,7], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
