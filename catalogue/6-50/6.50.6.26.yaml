format: 1
label: "6.50.6.26"
order: 6
weight: 50
max_entry: 6
representative: [[-6,-3,-2,-1,0,0], [-2,-1,6,3,0,0], [-2,4,-1,2,-5,0], [-2,4,1,-2,3,-4], [-1,2,-2,4,4,3], [-1,2,2,-4,0,5]]
primitive: true
components: ["6.50.6.26"]
transpose: "6.50.6.41"
cardinality: "530841600"
automorphism_group:
  order: "4"
  id: "4.1"
  structure: "C4"
  generators: [{rows: [-2,1,-6,5,-4,3], columns: [3,4,-1,-2,6,-5]}]
transpose_witness: {rows: [1,2,3,4,5,6], columns: [1,2,3,4,5,6], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
