format: 1
label: "7.49.5.63"
order: 7
weight: 49
max_entry: 5
representative: [[-5,-4,-2,-1,-1,-1,-1], [-3,1,4,-2,-1,3,3], [-3,3,-2,1,5,0,1], [-2,2,1,4,-2,2,-4], [-1,1,4,-1,1,-5,-2], [-1,3,-2,1,-4,-3,3], [0,-3,2,5,1,-1,3]]
primitive: true
components: ["7.49.5.63"]
transpose: "7.49.5.60"
cardinality: "208089907200"
automorphism_group:
  order: "2"
  id: "2.1"
  structure: "C2"
  generators: [{rows: [-1,-2,-3,-4,-5,-6,-7], columns: [-1,-2,-3,-4,-5,-6,-7]}]
transpose_witness: {rows: [5,-1,2,-3,4,7,6], columns: [-3,6,4,-5,-7,2,1], transpose: true}
symmetric_subclasses: []
antisymmetric_subclasses: []
